"""What each view shows, made ready for its template."""
