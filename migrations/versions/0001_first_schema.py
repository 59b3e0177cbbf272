"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "account",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("username", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=True),
        sa.Column("site_admin", sa.Boolean(), nullable=False),
        sa.Column("disabled", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_account"),
        sa.UniqueConstraint("username", name="uq_account_username"),
    )
    op.create_table(
        "content",
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("sha256", name="pk_content"),
    )
    op.create_table(
        "failed_login",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("username", sa.String(), nullable=False),
        sa.Column("address", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_failed_login"),
    )
    op.create_index("ix_failed_login_at", "failed_login", ["at"])

    op.create_table(
        "project",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("timezone", sa.String(), nullable=False),
        sa.Column("contractor", sa.String(), nullable=False),
        sa.Column("project_manager", sa.String(), nullable=False),
        sa.Column("subcontractor", sa.String(), nullable=False),
        sa.Column("subcontractor_manager", sa.String(), nullable=False),
        sa.Column("supervisor", sa.String(), nullable=False),
        sa.Column("foreman", sa.String(), nullable=False),
        sa.Column("construction_basis", sa.String(), nullable=False),
        sa.Column("number_scheme", sa.String(), nullable=False),
        sa.Column("made_up", sa.Boolean(), nullable=False),
        sa.Column("rules", sa.JSON(), nullable=False),
        sa.Column("lots_made", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_project"),
        sa.UniqueConstraint("code", name="uq_project_code"),
    )
    op.create_table(
        "building",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_building_project_id"),
        sa.PrimaryKeyConstraint("id", name="pk_building"),
        sa.UniqueConstraint("project_id", "name", name="uq_building_project_id_name"),
    )
    op.create_table(
        "credential",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("label", sa.String(), nullable=False),
        sa.Column("secret_hash", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("revoked_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(["account_id"], ["account.id"], name="fk_credential_account_id"),
        sa.PrimaryKeyConstraint("id", name="pk_credential"),
        sa.UniqueConstraint("secret_hash", name="uq_credential_secret_hash"),
    )
    op.create_index("ix_credential_account_id", "credential", ["account_id"])

    op.create_table(
        "imported_file",
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_imported_file_project_id"),
        sa.PrimaryKeyConstraint("project_id", "sha256", name="pk_imported_file"),
    )
    op.create_table(
        "instrument",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("calibrated_until", sa.Date(), nullable=True),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_instrument_project_id"),
        sa.PrimaryKeyConstraint("id", name="pk_instrument"),
        sa.UniqueConstraint("project_id", "name", name="uq_instrument_project_id_name"),
    )
    op.create_table(
        "log",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=True),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("action", sa.String(), nullable=False),
        sa.Column("detail", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["account.id"], name="fk_log_account_id"),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_log_project_id"),
        sa.PrimaryKeyConstraint("id", name="pk_log"),
    )
    op.create_index("ix_log_project_id", "log", ["project_id"])

    op.create_table(
        "member",
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=False),
        sa.Column("role", sa.String(20), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["account.id"], name="fk_member_account_id"),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_member_project_id"),
        sa.PrimaryKeyConstraint("project_id", "account_id", name="pk_member"),
    )
    op.create_index("ix_member_account_id", "member", ["account_id"])

    op.create_table(
        "retry",
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("fingerprint", sa.String(), nullable=False),
        sa.Column("outcome", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_retry_project_id"),
        sa.PrimaryKeyConstraint("project_id", "account_id", "key", name="pk_retry"),
    )
    op.create_table(
        "sub_item",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("building_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("name_en", sa.String(), nullable=False),
        sa.Column("division", sa.String(), nullable=False),
        sa.Column("division_en", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["building_id"], ["building.id"], name="fk_sub_item_building_id"),
        sa.PrimaryKeyConstraint("id", name="pk_sub_item"),
        sa.UniqueConstraint("building_id", "name", name="uq_sub_item_building_id_name"),
    )
    op.create_table(
        "lot",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("serial", sa.Integer(), nullable=False),
        sa.Column("building_id", sa.Integer(), nullable=False),
        sa.Column("sub_item_id", sa.Integer(), nullable=False),
        sa.Column("standard", sa.String(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("name_key", sa.String(), nullable=False),
        sa.Column("number", sa.String(), nullable=False),
        sa.Column("storey", sa.String(), nullable=False),
        sa.Column("crew", sa.String(), nullable=False),
        sa.Column("location", sa.String(), nullable=False),
        sa.Column("inspected_on", sa.Date(), nullable=True),
        sa.Column("facts", sa.JSON(), nullable=False),
        sa.Column("not_applicable", sa.JSON(), nullable=False),
        sa.Column("populations", sa.JSON(), nullable=False),
        sa.Column("events", sa.JSON(), nullable=False),
        sa.Column("status", sa.String(20), nullable=False),
        sa.Column("round", sa.Integer(), nullable=False),
        sa.Column("counts_from", sa.JSON(), nullable=False),
        sa.Column("failed_at", sa.JSON(), nullable=False),
        sa.Column("final", sa.Boolean(), nullable=False),
        sa.Column("verdict", sa.String(20), nullable=False),
        sa.Column("first_verdict", sa.String(20), nullable=True),
        sa.Column("seq", sa.Integer(), nullable=False),
        sa.Column("head", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("updated_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("judged_with", sa.String(), nullable=False),
        sa.Column("flagged", sa.Boolean(), nullable=False),
        sa.Column("awaiting_until", sa.Date(), nullable=True),
        sa.CheckConstraint("round >= 1", name="round"),
        sa.ForeignKeyConstraint(["building_id"], ["building.id"], name="fk_lot_building_id"),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_lot_project_id"),
        sa.ForeignKeyConstraint(["sub_item_id"], ["sub_item.id"], name="fk_lot_sub_item_id"),
        sa.PrimaryKeyConstraint("id", name="pk_lot"),
        sa.UniqueConstraint(
            "building_id", "standard", "kind", "name_key", name="uq_lot_building_id_standard_kind_name_key"
        ),
        sa.UniqueConstraint("project_id", "serial", name="uq_lot_project_id_serial"),
    )
    op.create_index("ix_lot_building_id_storey", "lot", ["building_id", "storey"])
    op.create_index("ix_lot_project_id_building_id_serial", "lot", ["project_id", "building_id", "serial"])
    op.create_index("ix_lot_project_id_flagged_serial", "lot", ["project_id", "flagged", "serial"])
    op.create_index("ix_lot_project_id_status_serial", "lot", ["project_id", "status", "serial"])
    op.create_index("ix_lot_project_id_status_verdict_serial", "lot", ["project_id", "status", "verdict", "serial"])
    op.create_index("ix_lot_project_id_verdict_serial", "lot", ["project_id", "verdict", "serial"])
    op.create_index("ix_lot_sub_item_id", "lot", ["sub_item_id"])

    op.create_table(
        "entry",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("seq", sa.Integer(), nullable=False),
        sa.Column("action", sa.String(20), nullable=False),
        sa.Column("account_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("detail", sa.JSON(), nullable=False),
        sa.Column("changes", sa.JSON(), nullable=False),
        sa.Column("hash", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["account_id"], ["account.id"], name="fk_entry_account_id"),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name="fk_entry_lot_id"),
        sa.PrimaryKeyConstraint("lot_id", "seq", name="pk_entry"),
    )
    op.create_table(
        "link",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("support_id", sa.Integer(), nullable=False),
        sa.CheckConstraint("lot_id <> support_id", name="not_itself"),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name="fk_link_lot_id"),
        sa.ForeignKeyConstraint(["support_id"], ["lot.id"], name="fk_link_support_id"),
        sa.PrimaryKeyConstraint("lot_id", "support_id", name="pk_link"),
    )
    op.create_index("ix_link_support_id", "link", ["support_id"])

    op.create_table(
        "report",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("round", sa.Integer(), nullable=False),
        sa.Column("opened_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("opened_by", sa.String(), nullable=False),
        sa.Column("owner", sa.String(), nullable=False),
        sa.Column("due", sa.Date(), nullable=True),
        sa.Column("description", sa.String(), nullable=False),
        sa.Column("failures", sa.JSON(), nullable=False),
        sa.Column("final", sa.Boolean(), nullable=False),
        sa.Column("unsafe", sa.Boolean(), nullable=False),
        sa.Column("route", sa.String(20), nullable=True),
        sa.Column("document_seq", sa.Integer(), nullable=True),
        sa.Column("closed_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("closed_by", sa.String(), nullable=False),
        sa.Column("closing_comment", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name="fk_report_lot_id"),
        sa.PrimaryKeyConstraint("lot_id", "number", name="pk_report"),
    )
    op.create_index("ix_report_closed_at_due", "report", ["closed_at", "due"])

    op.create_table(
        "tally",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("item", sa.String(), nullable=False),
        sa.Column("verdict", sa.String(20), nullable=False),
        sa.Column("ever_failed", sa.Boolean(), nullable=False),
        sa.Column("counted", sa.Integer(), nullable=False),
        sa.Column("passed", sa.Integer(), nullable=False),
        sa.Column("lowest", sa.Float(), nullable=True),
        sa.Column("mean", sa.Float(), nullable=True),
        sa.Column("highest", sa.Float(), nullable=True),
        sa.Column("limit_low", sa.Float(), nullable=True),
        sa.Column("limit_high", sa.Float(), nullable=True),
        sa.Column("usage", sa.Float(), nullable=True),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name="fk_tally_lot_id"),
        sa.PrimaryKeyConstraint("lot_id", "item", name="pk_tally"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "wait",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("for_kind", sa.String(), nullable=True),
        sa.Column("for_result", sa.Boolean(), nullable=False),
        sa.Column("first_day", sa.Date(), nullable=True),
        sa.Column("last_day", sa.Date(), nullable=True),
        sa.Column("wait", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name="fk_wait_lot_id"),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name="fk_wait_project_id"),
        sa.PrimaryKeyConstraint("lot_id", "number", name="pk_wait"),
    )
    op.create_index("ix_wait_project_id_for_result_last_day", "wait", ["project_id", "for_result", "last_day"])

    op.create_table(
        "attachment",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("seq", sa.Integer(), nullable=False),
        sa.Column("item", sa.String(), nullable=True),
        sa.Column("ref", sa.Integer(), nullable=True),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("caption", sa.String(), nullable=False),
        sa.Column("media_type", sa.String(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id", "seq"], ["entry.lot_id", "entry.seq"], name="fk_attachment_lot_id_seq"),
        sa.ForeignKeyConstraint(["sha256"], ["content.sha256"], name="fk_attachment_sha256"),
        sa.PrimaryKeyConstraint("id", name="pk_attachment"),
        sa.UniqueConstraint("lot_id", "seq", name="uq_attachment_lot_id_seq"),
    )
    op.create_table(
        "reading",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("ref", sa.Integer(), nullable=False),
        sa.Column("seq", sa.Integer(), nullable=False),
        sa.Column("round", sa.Integer(), nullable=False),
        sa.Column("item", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=True),
        sa.Column("location", sa.String(), nullable=True),
        sa.Column("facts", sa.String(), nullable=True),
        sa.Column("supersedes", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["lot_id", "seq"], ["entry.lot_id", "entry.seq"], name="fk_reading_lot_id_seq"),
        sa.PrimaryKeyConstraint("lot_id", "ref", name="pk_reading"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "snapshot",
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("seq", sa.Integer(), nullable=False),
        sa.Column("record", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id", "seq"], ["entry.lot_id", "entry.seq"], name="fk_snapshot_lot_id_seq"),
        sa.PrimaryKeyConstraint("lot_id", "seq", name="pk_snapshot"),
    )
