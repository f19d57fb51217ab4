"""Many cases in one call: streamed in order, on any executor."""

from notchwork.books.evaluating import BookEntry, evaluate_book, tidy_table

__all__ = ["BookEntry", "evaluate_book", "tidy_table"]
