"""Reads an HTML report as a tree, and fails if its tags do not nest."""

from html.parser import HTMLParser

_VOID = {"meta", "input"}


class Node:
    def __init__(self, tag, attributes=()):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def __getitem__(self, name):
        return self.attributes.get(name) or ""

    @property
    def text(self):
        return " ".join(self.raw_text.split())

    @property
    def raw_text(self):
        return "".join(it if isinstance(it, str) else it.raw_text for it in self.children)

    def all(self, tag=None, class_=None):
        found = []
        for child in self.children:
            if isinstance(child, Node):
                if tag in (None, child.tag) and class_ in (None, *child["class"].split()):
                    found.append(child)
                found += child.all(tag, class_)
        return found

    def rows(self):
        """The text of each cell of each row below."""
        return [[it.text for it in row.children if isinstance(it, Node)] for row in self.all("tr")]


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.source, self.root, self.ids = source, Node(""), {}
        self._open = [self.root]
        self.feed(source)
        assert self._open == [self.root]

    def handle_starttag(self, tag, attributes):
        node = Node(tag, attributes)
        self._open[-1].children.append(node)
        if node["id"]:
            assert self.ids.setdefault(node["id"], node) is node
        if tag not in _VOID:
            self._open.append(node)

    def handle_endtag(self, tag):
        assert self._open.pop().tag == tag

    def handle_data(self, data):
        self._open[-1].children.append(data)

    def follow(self, link):
        return self.ids[link["href"].removeprefix("#")]

    def table(self, heading):
        tables = self.root.all("table", "figures")
        return next(it for it in tables if it.all("th")[0].text.startswith(heading))
