"""What a standard demands and how readings are judged. Pure: no database, clock or web."""
