"""What each column holds, from the words of its header, the options and the cells under it."""
