"""The commands about rulebooks and plugins."""
