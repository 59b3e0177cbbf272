"""SiteQA's servers under contention, kills, a full disk and a restarted database. `make faults` runs them all."""
