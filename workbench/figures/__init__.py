"""The line and the charts, laid out in pixels."""
