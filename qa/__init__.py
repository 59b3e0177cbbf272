"""SiteQA: inspection-lot acceptance for Chinese building sites."""

__version__ = "1.0.0"
