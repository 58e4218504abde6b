"""What may be appended to a PDF once it is signed."""
