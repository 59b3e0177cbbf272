"""Copies a CSV into a new SQLite table with one index."""

import sqlite3
import sys
from contextlib import closing

import pandas as pd


def main(path: str, database: str) -> None:
    with closing(sqlite3.connect(database)) as connection, connection:
        pd.read_csv(path).to_sql("readings", connection, index=False)
        connection.execute("CREATE INDEX readings_by_lot ON readings (lot)")


if __name__ == "__main__":
    main(*sys.argv[1:])
