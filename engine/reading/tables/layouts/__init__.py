"""Works a table's rows into what the project file would say: positions, segments, shafts and chains."""
