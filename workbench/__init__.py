"""The workbench of `shaftwise serve`. It edits the project file and shows what the engine makes of it."""
