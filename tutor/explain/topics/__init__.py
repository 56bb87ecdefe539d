"""One narrator for each topic of events; `narrate` loads it when its first event arrives."""
