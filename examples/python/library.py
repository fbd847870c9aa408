"""A shelf of books that can be lent out."""


class Shelf:
    def __init__(self) -> None:
        self.titles: list[str] = []

    def add(self, title: str) -> None:
        self.titles.append(title)

    def lend(self, title: str) -> str:
        if title not in self.titles:
            raise LookupError(f"{title} is not on the shelf")
        self.titles.remove(title)
        return title


def late_fee(days: int, rate: float = 0.25) -> float:
    if days < 0:
        raise ValueError("days cannot be negative")
    return min(days * rate, 5)
