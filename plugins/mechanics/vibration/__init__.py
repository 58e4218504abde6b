"""What whirling and axial vibration share."""
