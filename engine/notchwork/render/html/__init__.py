"""A comparison as one HTML file that needs no network and no script."""

from notchwork.render.html.page import render_html

__all__ = ["render_html"]
