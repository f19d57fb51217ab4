"""What each route answers. These are plain functions of a `Query`, run off the event loop."""
