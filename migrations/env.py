"""Alembic's entry point. The program hands it a connection; the `alembic` command uses QA_DATABASE_URL."""

from alembic import context
from sqlalchemy import Connection
from sqlmodel import SQLModel

from qa.settings import Settings
from qa.store import tables  # noqa: F401  (fills the metadata)
from qa.store.database import Database


def migrate(connection: Connection) -> None:
    context.configure(connection, target_metadata=SQLModel.metadata, render_as_batch=True, transactional_ddl=True)
    context.run_migrations()


if connection := context.config.attributes.get("connection"):
    migrate(connection)
else:
    with Database(Settings().database_url).migrating() as connection:
        migrate(connection)
