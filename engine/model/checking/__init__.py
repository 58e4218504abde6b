"""What is wrong, doubtful or left out in a project."""
