"""Puts a release or a withdrawal in its place: whole or not at all, and never over another."""

import os
from collections.abc import Mapping
from pathlib import Path

import yaml

from epdpress.model.atomic import put, scratch_in
from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text
from epdpress.publish.addresses import check_addresses
from epdpress.publish.releases.editions import read_editions
from epdpress.publish.releases.manifest import MANIFEST, listing
from epdpress.publish.releases.store import RECORD, RELEASES, Release, list_releases
from epdpress.publish.releases.versions import check_version, is_version, order
from epdpress.publish.releases.withdrawal import withdrawal_file
from epdpress.report.edition import Withdrawal

# Git would take a PDF without a zero byte for text, and spoil it.
_ATTRIBUTES = b"# A release keeps its bytes on every system.\n* -text\n"


def check_free(study: Path, version: str) -> None:
    """Refuses a version that is misnamed, is taken in any letter case, or would not be the newest."""
    folder = study / RELEASES
    at = Position(str(folder))
    check_version(version, at)
    if any((above / MANIFEST).exists() and (above / RECORD).exists() for above in study.resolve().parents):
        raise refusal(
            Position(str(study)),
            Text("这是某个发布版本中冻结的输入", "these are the frozen inputs of a release"),
            Text("请指定工作副本的文件夹", "name the folder of the working copy"),
        )
    names = [release.version for release in list_releases(study)]
    for path in folder.iterdir() if folder.is_dir() else ():
        if path.name.lower() in (version.lower(), withdrawal_file(Release(folder / version)).name.lower()):
            raise refusal(
                Position(str(path)),
                Text(
                    "版本 {version} 已存在，发布版本不可覆盖",
                    "version {version} exists, and is never overwritten",
                ),
                Text("请使用新的版本号", "give a new version"),
                version=version,
            )
    if later := [name for name in names if is_version(name) and order(name) >= order(version)]:
        raise refusal(
            at,
            Text("版本 {version} 不晚于已发布的 {last}", "version {version} does not come after {last}"),
            Text("请使用更大的版本号", "give a higher version"),
            version=version,
            last=later[-1],
        )


def write_release(study: Path, version: str, files: Mapping[str, bytes]) -> Release:
    files = {**files, ".gitattributes": _ATTRIBUTES}
    with scratch_in(study / RELEASES) as work:
        draft = work / RELEASES / version
        for name, data in {**files, MANIFEST: listing(files)}.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            with (draft / name).open("xb") as file:
                file.write(data)
        # What cannot be opened today must not be kept for ever.
        for confidential in (False, True):
            for edition in read_editions(Release(draft), confidential):
                check_addresses([edition])
        check_free(study, version)
        put(draft, study / RELEASES / version)
    return Release(study / RELEASES / version)


def write_withdrawal(release: Release, withdrawal: Withdrawal) -> Path:
    path, reason = withdrawal_file(release), withdrawal.reason
    notice = {"format": 1, "date": withdrawal.date, "reason": {"zh": reason.zh, "en": reason.en}}
    with scratch_in(path.parent) as work:
        (work / path.name).write_bytes(yaml.safe_dump(notice, allow_unicode=True, sort_keys=False).encode())
        if os.path.lexists(path):
            raise refusal(
                Position(str(path)),
                Text("版本 {version} 已撤回", "version {version} is already withdrawn"),
                Text("如需更正日期或原因，请编辑此文件", "to correct the date or the reason, edit this file"),
                version=release.version,
            )
        put(work / path.name, path)
    return path
