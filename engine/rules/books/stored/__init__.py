"""Opens a user's rulebook with the meaning that it had, whatever names Shaftwise has gained since."""
