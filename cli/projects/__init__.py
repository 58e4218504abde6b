"""The commands that write, judge and show a project."""
