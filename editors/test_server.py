"""Drives `softy2c --lsp` through pytest-lsp's client. `SOFTY2C` names the binary."""

import os
import re
from collections.abc import AsyncIterator, Sequence
from pathlib import Path
from typing import Any

import attrs
import pytest
import pytest_lsp
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

TOP = Path(__file__).parent.parent
BINARY = os.environ.get("SOFTY2C", str(TOP / "target/debug/softy2c"))

# It has errors, CRLF, and a character of two UTF-16 units before the names on one line.
BROKEN = """\
fun int twice(int value, int spare) {
    return value * 2 + spare;
}

fun int main() {
    int total = 4
    print("😀 ação %d", twice(total,   1));
    missing = 1;
}
""".replace("\n", "\r\n")
CORRECT = BROKEN.replace("= 4", "= 4;").replace("    missing = 1;\r\n", "")

pytestmark = pytest.mark.asyncio


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[BINARY, "--lsp"]))  # type: ignore[untyped-decorator]
async def client(lsp_client: LanguageClient) -> AsyncIterator[None]:
    yield
    await lsp_client.shutdown_session()


def units(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


class File:
    """An open document, with positions counted as the protocol says."""

    def __init__(self, client: LanguageClient, name: str, text: str) -> None:
        self.client, self.text = client, text
        self.id = lsp.TextDocumentIdentifier(f"file:///course/{name}")

    def at(self, part: str) -> lsp.Position:
        before = self.text[: self.text.index(part)].split("\n")
        return lsp.Position(len(before) - 1, units(before[-1]))

    def place(self, part: str) -> dict[str, Any]:
        return {"text_document": self.id, "position": self.at(part)}

    def offset(self, position: lsp.Position) -> int:
        lines = self.text.splitlines(keepends=True) + [""]
        start = lines[position.line].encode("utf-16-le")[: position.character * 2]
        return sum(map(len, lines[: position.line])) + len(start.decode("utf-16-le"))

    def under(self, place: lsp.Range) -> str:
        return self.text[self.offset(place.start) : self.offset(place.end)]

    def after(self, edits: Sequence[lsp.TextEdit]) -> str:
        text = self.text
        for edit in sorted(edits, key=lambda edit: -self.offset(edit.range.start)):
            start, end = self.offset(edit.range.start), self.offset(edit.range.end)
            text = text[:start] + edit.new_text + text[end:]
        return text

    def after_all(self, edit: lsp.WorkspaceEdit | None) -> str:
        assert edit and edit.changes
        return self.after(edit.changes[self.id.uri])

    @property
    def diagnostics(self) -> Sequence[lsp.Diagnostic]:
        return self.client.diagnostics[self.id.uri]

    async def change(self, text: str) -> None:
        self.text = text
        whole = lsp.TextDocumentContentChangeWholeDocument(text)
        version = lsp.VersionedTextDocumentIdentifier(2, self.id.uri)
        self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(version, [whole]))
        await self.client.wait_for_notification(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)


async def start(client: LanguageClient, locale: str = "en") -> lsp.ServerCapabilities:
    params = lsp.InitializeParams(client_capabilities("visual-studio-code"), locale=locale)
    return (await client.initialize_session(params)).capabilities


async def show(client: LanguageClient, text: str, name: str = "prog.sy") -> File:
    file = File(client, name, text)
    item = lsp.TextDocumentItem(file.id.uri, "plaintext", 1, text)
    client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
    await client.wait_for_notification(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    return file


async def opened(client: LanguageClient, text: str = BROKEN) -> File:
    await start(client)
    return await show(client, text)


async def test_diagnostics_follow_typing(client: LanguageClient) -> None:
    file = await opened(client)
    assert [each.code for each in file.diagnostics] == ["E0202", "E0301"]
    assert file.under(file.diagnostics[1].range) == "missing"
    await file.change(CORRECT.replace("(total", "(totl"))
    assert "totl" in [file.under(each.range) for each in file.diagnostics]
    await file.change(CORRECT)
    assert not file.diagnostics


async def test_the_client_gives_the_locale(client: LanguageClient) -> None:
    await start(client, "pt-BR")
    assert "não" in str((await show(client, BROKEN)).diagnostics[1].message)


async def test_the_extension_gives_the_language(client: LanguageClient) -> None:
    await start(client)
    for name in ["gcd.sy", "menu.por", "votes.grc", "binary.hi", "table.ci", "bits.tcn"]:
        text = (TOP / "examples" / name).read_text(encoding="utf-8")
        assert not (await show(client, text, name.upper())).diagnostics
        assert bool((await show(client, text, "other.sy")).diagnostics) == (name != "gcd.sy")


async def test_quick_fix(client: LanguageClient) -> None:
    file = await opened(client)
    params = lsp.CodeActionParams(file.id, file.diagnostics[0].range, lsp.CodeActionContext([]))
    [action] = await client.text_document_code_action_async(params) or []
    assert isinstance(action, lsp.CodeAction) and action.is_preferred
    assert file.after_all(action.edit) == BROKEN.replace("= 4", "= 4;")


async def test_fix_all_applies_only_what_is_certain(client: LanguageClient) -> None:
    text = "fun int main() {\r\n    int n = 1\r\n    n++;\r\n    return 2 * (n + 3 * n;\r\n}\r\n"
    file = await opened(client, text)

    async def actions(kind: lsp.CodeActionKind) -> list[str]:
        params = lsp.CodeActionParams(
            file.id, file.diagnostics[-1].range, lsp.CodeActionContext([], [kind])
        )
        found = await client.text_document_code_action_async(params) or []
        return [file.after_all(each.edit) for each in found if isinstance(each, lsp.CodeAction)]

    mended = text.replace("= 1", "= 1;").replace("n++", "n = n + 1")
    assert await actions(lsp.CodeActionKind.SourceFixAll) == [mended]
    guesses = await actions(lsp.CodeActionKind.QuickFix)
    assert {text.replace("3 * n;", end) for end in ["3 * n);", "3) * n;"]} <= set(guesses)
    assert await actions(lsp.CodeActionKind.Refactor) == []


async def test_a_simple_client_gets_plain_text_and_flat_symbols(client: LanguageClient) -> None:
    options = {"byLanguageId": True}
    await client.initialize_session(
        lsp.InitializeParams(lsp.ClientCapabilities(), initialization_options=options)
    )
    file = File(client, "prog.grc", CORRECT)
    client.text_document_did_open(
        lsp.DidOpenTextDocumentParams(lsp.TextDocumentItem(file.id.uri, "softy", 1, CORRECT))
    )
    await client.wait_for_notification(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    assert not file.diagnostics
    hover = await client.text_document_hover_async(lsp.HoverParams(**file.place("total,")))
    assert hover and isinstance(hover.contents, lsp.MarkupContent)
    assert hover.contents.kind == lsp.MarkupKind.PlainText and "```" not in hover.contents.value
    symbols = await client.text_document_document_symbol_async(lsp.DocumentSymbolParams(file.id))
    flat = [
        (each.name, each.container_name)
        for each in symbols or []
        if isinstance(each, lsp.SymbolInformation)
    ]
    assert ("total", "main") in flat


async def test_half_a_surrogate_pair_and_an_encoded_name(client: LanguageClient) -> None:
    file = await opened(client, "// \ud83d \\ud83d\n" + BROKEN)
    assert [each.code for each in file.diagnostics] == ["E0202", "E0301"]
    refused = await show(client, "%PDF-1.4", "li%C3%A7%C3%A3o%201.sy")
    assert "lição 1.sy" in str(refused.diagnostics[0].message)


async def test_hover_gives_the_declaration_and_then_the_c(client: LanguageClient) -> None:
    file = await opened(client)
    for text, wanted in [(BROKEN, "int total"), (CORRECT, "```c\nprintf(")]:
        await file.change(text)
        hover = await client.text_document_hover_async(lsp.HoverParams(**file.place("total,")))
        assert hover and hover.range and isinstance(hover.contents, lsp.MarkupContent)
        assert file.under(hover.range) == "total" and wanted in hover.contents.value


async def test_definition_and_references(client: LanguageClient) -> None:
    file = await opened(client)
    place = file.place("twice(total")
    found = await client.text_document_definition_async(lsp.DefinitionParams(**place))
    assert isinstance(found, lsp.Location) and found.range.start == file.at("twice")
    params = lsp.ReferenceParams(lsp.ReferenceContext(include_declaration=True), **place)
    uses = await client.text_document_references_async(params) or []
    assert [use.range.start for use in uses] == [file.at("twice"), file.at("twice(total")]


async def test_rename_refuses_a_keyword_and_a_clash(client: LanguageClient) -> None:
    file = await opened(client)

    async def rename(part: str, name: str) -> str:
        params = lsp.RenameParams(new_name=name, **file.place(part))
        return file.after_all(await client.text_document_rename_async(params))

    assert await rename("total,", "sum") == BROKEN.replace("total", "sum")
    for part, name in [("total", "while"), ("value", "spare"), ("total", "twice"), ("total", "1")]:
        with pytest.raises(JsonRpcException, match=name):
            await rename(part, name)


async def test_symbols(client: LanguageClient) -> None:
    file = await opened(client)
    found = await client.text_document_document_symbol_async(lsp.DocumentSymbolParams(file.id))
    outline = [
        (symbol.name, [child.name for child in symbol.children or []])
        for symbol in found or []
        if isinstance(symbol, lsp.DocumentSymbol)
    ]
    assert outline == [("twice", ["value", "spare"]), ("main", ["total"])]


async def test_completion_offers_what_is_in_scope(client: LanguageClient) -> None:
    file = await opened(client)
    params = lsp.CompletionParams(**file.place("missing"))
    found = await client.text_document_completion_async(params)
    assert isinstance(found, Sequence)
    words = {item.label for item in found}
    assert {"total", "twice", "while"} <= words and "value" not in words


async def test_signature_help(client: LanguageClient) -> None:
    file = await opened(client)
    params = lsp.SignatureHelpParams(**file.place("1));"))
    found = await client.text_document_signature_help_async(params)
    assert found and found.active_parameter == 1
    assert found.signatures[0].label == "twice(value: int, spare: int)"


async def test_semantic_tokens(client: LanguageClient) -> None:
    provider = (await start(client)).semantic_tokens_provider
    file = await show(client, BROKEN)
    found = await client.text_document_semantic_tokens_full_async(lsp.SemanticTokensParams(file.id))
    assert provider and found
    line, column, seen = 0, 0, []
    for at in range(0, len(found.data), 5):
        down, right, length, kind, _ = found.data[at : at + 5]
        line, column = line + down, right if down else column + right
        place = lsp.Range(lsp.Position(line, column), lsp.Position(line, column + length))
        seen += [(file.under(place), provider.legend.token_types[kind])] if line == 6 else []
    assert seen == [
        ("print", "keyword"),
        ('"😀 ação %d"', "string"),
        ("twice", "function"),
        ("total", "variable"),
        ("1", "number"),
    ]


async def test_formatting_needs_only_good_syntax(client: LanguageClient) -> None:
    file = await opened(client)
    params = lsp.DocumentFormattingParams(file.id, lsp.FormattingOptions(4, insert_spaces=True))
    assert not await client.text_document_formatting_async(params)
    await file.change(BROKEN.replace("= 4", "= 4;"))
    edits = await client.text_document_formatting_async(params)
    assert file.after(edits or []) == re.sub(", +", ", ", file.text)


async def test_the_server_outlives_bad_requests(client: LanguageClient) -> None:
    file = await opened(client)
    with attrs.validators.disabled():
        negative = lsp.Position(0, -1)
    for method, params, code in [
        ("softy/unknown", {}, -32601),
        ("textDocument/hover", lsp.HoverParams(file.id, negative), -32602),
    ]:
        with pytest.raises(JsonRpcException) as refusal:
            await client.protocol.send_request_async(method, params)  # type: ignore[no-untyped-call]
        assert refusal.value.code == code
    beyond = lsp.HoverParams(file.id, lsp.Position(900, 900))
    assert await client.text_document_hover_async(beyond) is None
    assert await client.text_document_hover_async(lsp.HoverParams(**file.place("total")))
