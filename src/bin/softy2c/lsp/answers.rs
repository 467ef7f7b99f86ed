//! Each request, from the library's answer to the protocol's.

use super::Answer;
use super::document::Analysed;
use gen_lsp_types as lsp;
use lsp_server::ErrorCode;
use softy2c::editor::{self, Declaration, Role};
use std::collections::HashMap;
use std::ops::Range;

/// The protocol's name for each colour, after the library's own.
const TOKEN_TYPES: [(&str, &str); 8] = [
    ("keyword", "keyword"),
    ("type", "type"),
    ("literal", "number"),
    ("text", "string"),
    ("comment", "comment"),
    ("function", "function"),
    ("parameter", "parameter"),
    ("variable", "variable"),
];

pub fn capabilities() -> lsp::ServerCapabilities {
    let legend =
        lsp::SemanticTokensLegend::new(TOKEN_TYPES.map(|each| each.1.into()).into(), Vec::new());
    lsp::ServerCapabilities {
        text_document_sync: Some(lsp::TextDocumentSyncKind::Full.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(true.into()),
        references_provider: Some(true.into()),
        rename_provider: Some(true.into()),
        document_symbol_provider: Some(true.into()),
        document_formatting_provider: Some(true.into()),
        code_action_provider: Some(
            lsp::CodeActionOptions {
                code_action_kinds: Some(super::actions::KINDS.into()),
                ..Default::default()
            }
            .into(),
        ),
        completion_provider: Some(Default::default()),
        signature_help_provider: Some(lsp::SignatureHelpOptions {
            trigger_characters: Some(vec!["(".into(), ",".into()]),
            ..Default::default()
        }),
        semantic_tokens_provider: Some(
            lsp::SemanticTokensOptions { legend, full: Some(true.into()), ..Default::default() }
                .into(),
        ),
        ..Default::default()
    }
}

/// Code in Markdown, between fences longer than any run of backticks in it.
fn fenced(language: &str, code: &str) -> String {
    let fence = "`".repeat(code.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    format!("{fence}{language}\n{code}\n{fence}")
}

impl Analysed<'_> {
    pub fn edit<'a>(
        &self,
        edits: impl Iterator<Item = (&'a Range<usize>, &'a String)>,
    ) -> lsp::WorkspaceEdit {
        let line_end = if self.document.text.contains("\r\n") { "\r\n" } else { "\n" };
        let edits = edits
            .map(|(place, text)| {
                lsp::TextEdit::new(self.range(place), text.replace('\n', line_end))
            })
            .collect();
        lsp::WorkspaceEdit {
            changes: Some([(self.document.uri.clone(), edits)].into()),
            ..Default::default()
        }
    }

    fn declaration_of(&self, offset: usize) -> Option<Range<usize>> {
        self.analysis
            .names()
            .find(|name| (name.place.start..=name.place.end).contains(&offset))
            .map(|name| name.declaration)
    }

    pub fn hover(&self, params: lsp::HoverParams) -> Answer<Option<lsp::Hover>> {
        let (options, offset) =
            (&self.document.options, self.offset(params.text_document_position_params.position));
        let is_markdown = self.document.client.hover_format == lsp::MarkupKind::Markdown;
        Ok(editor::hover(&self.analysis, offset, options).map(|hover| {
            let code = [
                (options.language.name().to_lowercase(), hover.declaration.join("\n")),
                ("c".into(), hover.c),
            ];
            let blocks = code.iter().filter(|block| !block.1.is_empty()).map(|(language, code)| {
                if is_markdown { fenced(language, code) } else { code.clone() }
            });
            let value = blocks.chain(hover.notes).collect::<Vec<_>>().join("\n\n");
            lsp::Hover::new(
                lsp::MarkupContent::new(self.document.client.hover_format.clone(), value).into(),
                Some(self.range(&hover.place)),
            )
        }))
    }

    pub fn definition(
        &self,
        params: lsp::DefinitionParams,
    ) -> Answer<Option<lsp::DefinitionResponse>> {
        let place = self.declaration_of(self.offset(params.text_document_position_params.position));
        Ok(place.map(|place| lsp::Definition::from(self.location(&place)).into()))
    }

    pub fn references(&self, params: lsp::ReferenceParams) -> Answer<Option<Vec<lsp::Location>>> {
        let offset = self.offset(params.text_document_position_params.position);
        let left_out = self.declaration_of(offset).filter(|_| !params.context.include_declaration);
        let places = editor::references(&self.analysis, offset);
        Ok(Some(
            places
                .iter()
                .filter(|&place| Some(place) != left_out.as_ref())
                .map(|place| self.location(place))
                .collect(),
        ))
    }

    pub fn rename(&self, params: lsp::RenameParams) -> Answer<Option<lsp::WorkspaceEdit>> {
        let offset = self.offset(params.text_document_position_params.position);
        let places =
            editor::rename(&self.analysis, offset, &params.new_name, &self.document.options)
                .map_err(|reason| (ErrorCode::RequestFailed, reason))?;
        Ok(Some(self.edit(places.iter().map(|place| (place, &params.new_name)))))
    }

    pub fn symbols(
        &self,
        _: lsp::DocumentSymbolParams,
    ) -> Answer<Option<lsp::DocumentSymbolResponse>> {
        let mut children = HashMap::<Option<usize>, Vec<lsp::DocumentSymbol>>::new();
        for (at, declared) in editor::declarations(&self.analysis).into_iter().enumerate().rev() {
            let kind = match declared.role {
                Role::Function => lsp::SymbolKind::Function,
                Role::Constant => lsp::SymbolKind::Constant,
                Role::Parameter | Role::Variable => lsp::SymbolKind::Variable,
            };
            let own = children.remove(&Some(at)).map(|own| own.into_iter().rev().collect());
            let (name, ranges) = (
                self.text[declared.name.clone()].to_owned(),
                [&declared.whole, &declared.name].map(|place| self.range(place)),
            );
            if !name.trim().is_empty() {
                let symbol = lsp::DocumentSymbol::new(
                    name,
                    Some(declared.summary),
                    kind,
                    None,
                    None,
                    ranges[0],
                    ranges[1],
                    own,
                );
                children.entry(declared.owner).or_default().push(symbol);
            }
        }
        let outermost: Vec<_> =
            children.remove(&None).unwrap_or_default().into_iter().rev().collect();
        if self.document.client.nests_symbols {
            return Ok(Some(outermost.into()));
        }
        let mut flat = Vec::new();
        self.flatten(outermost, None, &mut flat);
        Ok(Some(flat.into()))
    }

    fn flatten(
        &self,
        symbols: Vec<lsp::DocumentSymbol>,
        container: Option<&str>,
        flat: &mut Vec<lsp::SymbolInformation>,
    ) {
        for symbol in symbols {
            let location = lsp::Location::new(self.document.uri.clone(), symbol.range);
            let container = container.map(str::to_owned);
            let base =
                lsp::BaseSymbolInformation::new(symbol.name.clone(), symbol.kind, None, container);
            flat.push(lsp::SymbolInformation::new(None, location, base));
            self.flatten(symbol.children.unwrap_or_default(), Some(&symbol.name), flat);
        }
    }

    pub fn completion(
        &self,
        params: lsp::CompletionParams,
    ) -> Answer<Option<lsp::CompletionResponse>> {
        let found = editor::completions(
            &self.analysis,
            self.offset(params.text_document_position_params.position),
        );
        let item = |completion: editor::Completion| lsp::CompletionItem {
            label: completion.word,
            detail: Some(completion.summary).filter(|summary| !summary.is_empty()),
            kind: Some(match completion.role {
                None => lsp::CompletionItemKind::Keyword,
                Some(Role::Function) => lsp::CompletionItemKind::Function,
                Some(Role::Constant) => lsp::CompletionItemKind::Constant,
                Some(Role::Parameter | Role::Variable) => lsp::CompletionItemKind::Variable,
            }),
            ..Default::default()
        };
        Ok(Some(found.into_iter().map(item).collect::<Vec<_>>().into()))
    }

    pub fn signature(
        &self,
        params: lsp::SignatureHelpParams,
    ) -> Answer<Option<lsp::SignatureHelp>> {
        let offset = self.offset(params.text_document_position_params.position);
        Ok(editor::enclosing_call(&self.analysis, offset).map(
            |(function, parameters, argument)| {
                // One form in every language, in which each parameter is a piece of its own.
                let (mut label, mut pieces) =
                    (format!("{}(", &self.text[function.name]), Vec::new());
                for Declaration { summary, .. } in parameters {
                    label += if pieces.is_empty() { "" } else { ", " };
                    let start = label.encode_utf16().count() as u32;
                    label += &summary;
                    pieces.push(lsp::ParameterInformation::new(
                        (start, label.encode_utf16().count() as u32).into(),
                        None,
                    ));
                }
                let signature = lsp::SignatureInformation::new(
                    label + ")",
                    Some(function.summary.into()),
                    Some(pieces),
                    None,
                );
                lsp::SignatureHelp::new(vec![signature], Some(0), Some((argument as u32).into()))
            },
        ))
    }

    pub fn semantic_tokens(
        &self,
        _: lsp::SemanticTokensParams,
    ) -> Answer<Option<lsp::SemanticTokens>> {
        let roles: HashMap<_, _> = editor::declarations(&self.analysis)
            .into_iter()
            .map(|each| (each.name, each.role))
            .collect();
        let mut all = editor::colours(&self.analysis);
        all.extend(self.analysis.names().map(|name| match roles.get(&name.declaration) {
            Some(Role::Function) => (name.place, "function"),
            Some(Role::Parameter) => (name.place, "parameter"),
            _ => (name.place, "variable"),
        }));
        all.sort_by_key(|each| each.0.start);
        all.dedup_by_key(|each| each.0.start);
        let (mut data, mut last) = (Vec::new(), lsp::Position::default());
        for (place, colour) in all {
            let token_type =
                TOKEN_TYPES.iter().position(|each| each.0 == colour).unwrap_or(0) as u32;
            // Few clients take a token of several lines.
            let first = self.position(place.start);
            for (line, piece) in
                (first.line..).zip(self.text[place].split('\n')).filter(|each| !each.1.is_empty())
            {
                let start =
                    lsp::Position::new(line, if line == first.line { first.character } else { 0 });
                let delta_start =
                    start.character - if line == last.line { last.character } else { 0 };
                let length = piece.encode_utf16().count() as u32;
                data.push(lsp::SemanticToken {
                    delta_line: line - last.line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset: 0,
                });
                last = start;
            }
        }
        Ok(Some(lsp::SemanticTokens::new(None, data)))
    }

    pub fn formatting(
        &self,
        _: lsp::DocumentFormattingParams,
    ) -> Answer<Option<Vec<lsp::TextEdit>>> {
        let document = self.document;
        let formatted =
            softy2c::format(&document.name(), document.text.as_bytes(), &document.options).ok();
        let changed = formatted
            .and_then(|formatted| String::from_utf8(formatted.bytes).ok())
            .filter(|text| *text != document.text);
        let whole = lsp::Range::new(lsp::Position::default(), self.position(self.text.len()));
        Ok(Some(changed.map(|text| lsp::TextEdit::new(whole, text)).into_iter().collect()))
    }
}
