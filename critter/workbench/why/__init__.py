"""Why a sentence has no parse, a meaning no wording, or a unit no translation.

The compiled programs forget why they fail. These modules apply the same rules again, as feature structures, and keep
the reasons.
"""
