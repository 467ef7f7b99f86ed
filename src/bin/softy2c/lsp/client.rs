//! What the client said of itself when it started the server.

use gen_lsp_types::{MarkupKind, TextDocumentItem};
use serde_json::Value;
use softy2c::Language;

#[derive(Clone)]
pub struct Client {
    pub hover_format: MarkupKind,
    pub nests_symbols: bool,
    /// The user picks each file's language in this editor, so its word beats the extension.
    chooses_language: bool,
}

impl Client {
    /// From the parameters of `initialize`.
    pub fn new(params: &Value) -> Client {
        let abilities = &params["capabilities"]["textDocument"];
        let formats = abilities["hover"]["contentFormat"].as_array();
        let has_markdown = formats.is_some_and(|all| all.contains(&"markdown".into()));
        Client {
            hover_format: if has_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText },
            nests_symbols: abilities["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            chooses_language: params["initializationOptions"]["byLanguageId"] == true,
        }
    }

    /// A file that is not yet saved has no extension, only the client's word.
    pub fn language_of(&self, item: &TextDocumentItem) -> Language {
        let by_id = crate::arguments::language_named(&item.language_id.to_string());
        let by_extension = item.uri.0.rsplit('.').next().and_then(Language::from_extension);
        by_id.filter(|_| self.chooses_language).or(by_extension).or(by_id).unwrap_or_default()
    }
}
