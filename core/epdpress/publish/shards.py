"""A shard: some of a site's studies, and all that is needed to join them with the rest."""

import json
import os
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from epdpress.model.problems import Position, Problems, refusal
from epdpress.model.text import Lang, Text
from epdpress.publish import digests
from epdpress.publish.addresses import check_studies, stays_inside
from epdpress.publish.listing import Listing
from epdpress.publish.releases import codec

RECORD, STUDIES = "shard.json", "studies"
_FORMAT = 1
_AGAIN = Text(
    "请用同一提交、相同的选项和相同的安装重新生成各分片",
    "build every shard from one commit, with the same options and the same installation",
)


@dataclass(frozen=True, kw_only=True)
class Shard:
    number: int
    count: int
    # Digests of what all shards must agree on, by the keys of _SOURCES.
    sources: Mapping[str, str]
    # Digests of the files that its studies read, by their names in the repository.
    read: Mapping[str, str]
    title: Text
    languages: tuple[Lang, ...]
    url: str
    # Each with its place in the register.
    listings: tuple[tuple[int, Listing], ...]
    # These are filled in when it is written.
    format: int = 0
    logo: str = ""
    files: Mapping[str, str] = field(default_factory=dict)


_SOURCES = {
    "code": Text("epdpress、插件或依赖库的版本", "the version of epdpress, a plugin or a library"),
    "templates": Text("模板", "the templates"),
    "settings": Text("网站设置", "the site's settings"),
    "options": Text("选项", "the options"),
    "studies": Text("研究项目", "the studies"),
}


def write_shard(folder: Path, shard: Shard, logo: Path | None) -> None:
    """`folder` holds the studies already."""
    name = f"logo{logo.suffix.lower()}" if logo else ""
    if logo:
        shutil.copyfile(logo, folder / name)
    files = {name: digests.of_file(entry.path) for name, entry in digests.walk(folder)}
    shard = replace(shard, format=_FORMAT, logo=name, files=files)
    (folder / RECORD).write_bytes(codec.dumps(shard, 2))


def read_shards(paths: Sequence[Path], ours: Mapping[str, str]) -> list[tuple[Path, Shard]]:
    """Each path is a shard or a folder of them. `ours` are the digests of those sources that we use too."""
    problems, found = Problems(), list[tuple[Path, Shard]]()
    for path in paths:
        for folder in [record.parent for record in sorted(path.glob(f"*/{RECORD}"))] or [path]:
            with problems.gather():
                found.append((folder, _read(folder)))
    problems.raise_any()
    _check_set(found, ours)
    check_studies([name for _, shard in found for _, listing in shard.listings for name in listing.names])
    return sorted(found, key=lambda pair: pair[1].number)


def copy_checked(folder: Path, shard: Shard, name: str, target: Path) -> None:
    source = folder / name
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_file() and Path(os.path.realpath(source)).is_relative_to(folder.resolve()):
        shutil.copyfile(source, target)
    if not (digest := digests.of_file(target)) or digest != shard.files[name]:
        raise refusal(
            Position(str(source)),
            Text("分片的这个文件缺失或已被改动", "this file of the shard is missing or was changed"),
            Text("请重新复制或生成该分片", "copy or build the shard again"),
        )


def _read(folder: Path) -> Shard:
    at = Position(str(folder / RECORD))
    if not (folder / RECORD).is_file():
        raise refusal(
            Position(str(folder)),
            Text("此处没有分片", "there is no shard here"),
            Text("请给出 build --shard 生成的文件夹", "name the folders that `build --shard` wrote"),
        )
    try:
        shard = codec.loads(Shard, (folder / RECORD).read_bytes())
        places = tuple(f"{STUDIES}/{name}/" for _, listing in shard.listings for name in listing.names)
        sound = shard.format == _FORMAT and 1 <= shard.number <= shard.count and bool(shard.languages)
        sound &= shard.logo in ("", *shard.files)
        sound &= all(stays_inside(n) and (n.startswith(places) or n == shard.logo) for n in shard.files)
        sound &= all(
            isinstance(json.loads(x.index), dict) for _, top in shard.listings for x in (top, *top.reports)
        )
    except (ValueError, RecursionError):
        sound = False
    if not sound:
        what = Text(
            "分片已损坏，或由其他版本的 epdpress 生成", "the shard is damaged, or another epdpress wrote it"
        )
        raise refusal(at, what, _AGAIN)
    return shard


def _check_set(found: Sequence[tuple[Path, Shard]], ours: Mapping[str, str]) -> None:
    problems, (first_folder, first) = Problems(), found[0]
    numbers, read = dict[int, Path](), dict[str, tuple[str, Path]]()
    differs = Text("此分片与 {other} 不一致：{what}", "this shard differs from {other} in {what}")
    for folder, shard in found:
        at = Position(str(folder))
        unlike = [what for key, what in _SOURCES.items() if shard.sources.get(key) != first.sources.get(key)]
        unlike += [Text("分片总数", "the number of shards")] if shard.count != first.count else []
        if unlike:
            problems.add(at, differs, _AGAIN, other=first_folder, what=Text.join(unlike))
        elif shard.number in numbers:
            problems.add(
                at,
                Text(
                    "分片 {number}/{count} 重复，另见 {other}",
                    "shard {number}/{count} is given twice: see {other}",
                ),
                Text("每个分片只给出一次", "give each shard once"),
                number=shard.number,
                count=shard.count,
                other=numbers[shard.number],
            )
        numbers.setdefault(shard.number, folder)
        for name, digest in () if unlike else shard.read.items():
            if (seen := read.setdefault(name, (digest, folder)))[0] != digest:
                problems.add(at, differs, _AGAIN, other=seen[1], what=name)
    problems.raise_any()
    if len(numbers) < first.count:
        missing = [n for n in range(1, min(first.count, len(numbers) + 20) + 1) if n not in numbers]
        problems.add(
            None,
            Text("缺少分片 {names}", "shards are missing: {names}"),
            Text("请给出全部 {count} 个分片", "give all {count}"),
            names=Text.join(f"{number}/{first.count}" for number in missing),
            count=first.count,
        )
    if unlike := [_SOURCES[key] for key, digest in ours.items() if first.sources.get(key) != digest]:
        problems.add(
            Position(str(first_folder)),
            differs,
            Text(
                "请用生成分片时的安装和 --templates 来合并",
                "merge with the installation and --templates that built it",
            ),
            other=Text("本次合并", "this merge"),
            what=Text.join(unlike),
        )
    problems.raise_any()
