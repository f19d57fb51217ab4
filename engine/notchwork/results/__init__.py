"""What an evaluation gives its caller: values, comparisons and explanations."""
