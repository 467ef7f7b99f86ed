//! Any bytes, read as any language, must give C or a report, and never a panic.

#![no_main]

use softy2c::{Language, Options, Source, Stage};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::decode("fuzz", bytes) else { return };
    for language in [Language::Softy, Language::Grace, Language::Hi, Language::Cida, Language::Tcnpl] {
        let mut options = Options::default();
        options.language = language;
        let outcome = softy2c::translate(&source, Stage::Explain, &options);
        assert!(outcome.output.is_some() || outcome.report.contains("error["));
    }
});
