import pytest

from critter.review.reviewer import Reviewer


@pytest.fixture(scope="session")
def reviewers(shipped):
    return {"en": Reviewer(shipped, "en", "fr"), "fr": Reviewer(shipped, "fr", "en")}


@pytest.fixture(params=["en", "fr"])
def review(request, reviewers):
    """Reviews an English and a French text, once with each as the source."""

    def run(english, french):
        (row,) = reviewers[request.param].lines([(english, french) if request.param == "en" else (french, english)])
        return row

    return run
