"""What can be proved of the rows of a table, with no case."""
