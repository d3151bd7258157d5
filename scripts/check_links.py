"""check_links.py SITE: fails if a page links to a file or an anchor that the site lacks."""

import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.links: list[str] = []
        self.anchors: set[str | None] = {""}
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        values = dict(attributes)
        self.anchors.add(values.get("id"))
        self.links.append(values.get({"a": "href", "img": "src"}.get(tag, "")) or "")


pages = {path.resolve(): Page(path) for path in Path(sys.argv[1]).rglob("*.html")}
broken = []
for path, page in pages.items():
    for link in map(urlsplit, page.links):
        if link.scheme or link.netloc or path.name == "404.html":
            continue
        goal = (path.parent / unquote(link.path)).resolve() if link.path else path
        if not goal.exists() or (goal in pages and link.fragment not in pages[goal].anchors):
            broken.append(f"{path.name} links to {link.geturl()}, which does not exist")
sys.exit("\n".join(sorted(set(broken))) or (None if pages else "there are no pages"))
