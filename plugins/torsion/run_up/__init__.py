"""The run-up through each barred range, from the drive's torque limit and the propeller's curve."""
