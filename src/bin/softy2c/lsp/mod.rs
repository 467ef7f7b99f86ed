//! `--lsp`: the life of a language server. It answers one message at a time, on one thread.

mod actions;
mod answers;
mod client;
mod document;
mod transport;

use client::Client;
use document::Document;
use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, from_value, json};
use softy2c::{CKind, Locale, Options};
use std::collections::HashMap;
use std::io;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    New,
    Serving,
    ShutDown,
}

type Answer<T> = Result<T, (ErrorCode, String)>;

struct Server {
    phase: Phase,
    options: Options,
    client: Client,
    documents: HashMap<lsp::Uri, Document>,
}

/// The exit status: 0 if the client shut the server down first.
pub fn serve(options: Options) -> u8 {
    let mut server = Server {
        phase: Phase::New,
        options,
        client: Client::new(&Value::Null),
        documents: HashMap::new(),
    };
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    while let Some(received) = transport::read(&mut input) {
        let written = match received {
            Err(mistake) => mistake.write(&mut output),
            Ok(Message::Request(Request { id, method, params })) => {
                let response = match server.request(&method, params) {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                };
                Message::from(response).write(&mut output)
            }
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(Message::Notification(notification)) => {
                server.notification(notification).map_or(Ok(()), |news| {
                    Message::from(Notification::new("textDocument/publishDiagnostics".into(), news))
                        .write(&mut output)
                })
            }
            Ok(Message::Response(_)) => Ok(()),
        };
        if written.is_err() {
            break;
        }
    }
    u8::from(server.phase != Phase::ShutDown)
}

impl Server {
    fn request(&mut self, method: &str, params: Value) -> Answer<Value> {
        match (self.phase, method) {
            (Phase::New, "initialize") => return Ok(self.initialize(&params)),
            (Phase::New, _) => return Err((ErrorCode::ServerNotInitialized, method.into())),
            (Phase::ShutDown, _) | (_, "initialize") => {
                return Err((ErrorCode::InvalidRequest, method.into()));
            }
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                return Ok(Value::Null);
            }
            _ => {}
        }
        macro_rules! dispatch {
            ($($request:ident => $answer:ident,)*) => {
                $(if method == <lsp::$request as lsp::Request>::METHOD.as_str() {
                    let document = self.documents.get(&params["textDocument"]["uri"].as_str().unwrap_or("").into());
                    let params: <lsp::$request as lsp::Request>::Params =
                        from_value(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
                    let Some(analysed) = document.and_then(Document::analysed) else { return Ok(Value::Null) };
                    let result: <lsp::$request as lsp::Request>::Result = analysed.$answer(params)?;
                    return Ok(json!(result));
                })*
            };
        }
        dispatch! {
            HoverRequest => hover,
            DefinitionRequest => definition,
            ReferencesRequest => references,
            RenameRequest => rename,
            DocumentSymbolRequest => symbols,
            CompletionRequest => completion,
            SignatureHelpRequest => signature,
            SemanticTokensRequest => semantic_tokens,
            DocumentFormattingRequest => formatting,
            CodeActionRequest => code_actions,
        }
        Err((ErrorCode::MethodNotFound, method.into()))
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.phase = Phase::Serving;
        self.client = Client::new(params);
        if let Some(tag) = params["locale"].as_str() {
            self.options.locale = if tag.to_lowercase().starts_with("pt") {
                Locale::Portuguese
            } else {
                Locale::English
            };
        }
        if params["initializationOptions"]["plain"] == true {
            self.options.c_kind = CKind::Plain;
        }
        let server = lsp::ServerInfo::new("softy2c".into(), Some(env!("CARGO_PKG_VERSION").into()));
        json!(lsp::InitializeResult::new(answers::capabilities(), Some(server)))
    }

    /// The diagnostics that it changes. One that is malformed has nobody to answer, and is dropped.
    fn notification(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Option<lsp::PublishDiagnosticsParams> {
        let (uri, version, text) = match method.as_str() {
            _ if self.phase != Phase::Serving => return None,
            "textDocument/didOpen" => {
                let item = from_value::<lsp::DidOpenTextDocumentParams>(params).ok()?.text_document;
                let mut options = self.options.clone();
                options.language = self.client.language_of(&item);
                self.documents.insert(
                    item.uri.clone(),
                    Document::new(item.uri.clone(), options, self.client.clone()),
                );
                (item.uri, item.version, item.text)
            }
            "textDocument/didChange" => {
                let mut changed = from_value::<lsp::DidChangeTextDocumentParams>(params).ok()?;
                let Change::TextDocumentContentChangeWholeDocument(whole) =
                    changed.content_changes.pop()?
                else {
                    return None;
                };
                (
                    changed.text_document.text_document_identifier.uri,
                    changed.text_document.version,
                    whole.text,
                )
            }
            "textDocument/didClose" => {
                let uri =
                    from_value::<lsp::DidCloseTextDocumentParams>(params).ok()?.text_document.uri;
                self.documents.remove(&uri);
                return Some(lsp::PublishDiagnosticsParams::new(uri, None, Vec::new()));
            }
            _ => return None,
        };
        let document = self.documents.get_mut(&uri)?;
        document.set_text(text);
        Some(lsp::PublishDiagnosticsParams::new(uri, Some(version), document.diagnostics()))
    }
}
