"""The user's own terms, from a spreadsheet or a term base, as a layer of entries over the grammar."""
