//! Any bytes, read as any language, must give C or a report, and no tool may panic on them.

#![no_main]

use softy2c::{CKind, Event, Language, Machine, Options, Source, Stage, editor};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| try_every_tool(bytes));

fn try_every_tool(bytes: &[u8]) {
    let Ok(source) = Source::decode("fuzz", bytes) else { return };
    for &language in Language::ALL {
        let mut options = Options::default();
        options.language = language;
        let outcome = softy2c::translate(&source, Stage::Explain, &options);
        assert!(outcome.output.is_some() || outcome.report.contains("error["));
        if outcome.output.is_some() {
            assert!(softy2c::translate(&source, Stage::Built, &options).output.is_some());
            options.c_kind = CKind::Plain;
            assert!(softy2c::translate(&source, Stage::C, &options).output.is_some());
        }
        let _ = (softy2c::fix("fuzz", bytes, &options), softy2c::format("fuzz", bytes, &options));

        let analysis = softy2c::analyse(&source, language);
        let middle = source.text().floor_char_boundary(bytes.len() / 2);
        editor::hover(&analysis, middle, &options);
        editor::completions(&analysis, middle);
        if let Some(mut machine) = Machine::stepping(&analysis, &options) {
            machine.limit_memory(1 << 20);
            machine.give_input(b"3 1 4 1 5");
            machine.end_input();
            for _ in 0..200 {
                if matches!(machine.run(100), Event::Finished(_) | Event::Faulted { .. }) {
                    break;
                }
            }
        }
    }
}
