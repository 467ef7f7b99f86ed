//! Writes the JavaScript glue for a built module: `bind MODULE FOLDER`. As a dependency, the
//! generator always has the version of the `wasm-bindgen` in the lock file.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bind MODULE FOLDER".into());
    };
    let mut generator = wasm_bindgen_cli_support::Bindgen::new();
    generator.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    generator.remove_name_section(true).remove_producers_section(true);
    Ok(generator.reset_state_function(true).generate(folder)?)
}
