"""Tables, the database engine, the audit chain and backup."""
