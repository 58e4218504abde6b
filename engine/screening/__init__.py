"""What an assessment says beyond the pinned rulebooks: doubts, unused inputs and coverage."""
