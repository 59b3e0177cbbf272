"""What people do. Permission, transaction and audit entry live here, once."""
