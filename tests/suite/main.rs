//! Tests of the product from outside. They share one binary, which keeps linking short.

mod analysis;
mod cases;
mod command_line;
mod debugger;
mod diagnostics;
mod docs;
mod editor;
mod examples;
mod fix;
mod format;
mod growth;
mod imports;
mod limits;
mod machine;
mod names;
mod page;
mod plain;
mod platforms;
mod processes;
mod programs;
mod properties;
mod snapshots;
mod source_files;
mod support;
mod trace;
mod views;
