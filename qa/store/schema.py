"""Bringing a database to this version's schema."""

import sqlite3
from contextlib import closing
from importlib.resources import files
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func, select

from qa.rules.faults import Fault, Refused
from qa.rules.text import Text
from qa.store.database import Database

_MIGRATION_LOCK = 0x5174_6551
_NEWER = Text(
    "此数据库由更新版本的 SiteQA 创建（结构版本 {revision}），请先升级程序；数据库未作改动",
    "this database was made by a newer SiteQA (schema {revision}); upgrade the program. Nothing was changed",
)


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("qa.migrations")).replace("%", "%%"))
    return config


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def upgrade(database: Database) -> None:
    """Creates or migrates the schema in one transaction. An SQLite file that has one is copied first."""
    scripts = ScriptDirectory.from_config(alembic_config())
    if database.file:
        database.file.parent.mkdir(parents=True, exist_ok=True)
    with database.reading() as session:
        if revision_of(session.connection()) == scripts.get_current_head():
            return
    with database.writing() as session:
        connection = session.connection()
        if not database.file:
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        revision = revision_of(connection)
        if revision == scripts.get_current_head():
            return
        if revision and revision not in {script.revision for script in scripts.walk_revisions()}:
            raise Refused(Fault("newer_database", _NEWER.format(revision=revision)))
        if revision and database.file:
            _copy_file(database.file, database.file.with_name(f"{database.file.name}.before-upgrade-{revision}"))
        command.upgrade(alembic_config(connection), "head")


def _copy_file(source: Path, target: Path) -> None:
    with closing(sqlite3.connect(source)) as original, closing(sqlite3.connect(target)) as copy:
        original.backup(copy)
