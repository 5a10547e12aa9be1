//! `cargo run -p ss7wire-codegen` rewrites `src/inap/generated/`, and the tests' list of its types.

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{fs, io};

use ss7wire_codegen::{GENERATED_FOLDER, generate};

fn rewrite() -> Result<usize, Box<dyn Error>> {
    let modules = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let target = modules.join(GENERATED_FOLDER);
    let files = generate(&modules)?;
    match fs::remove_dir_all(&target) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
        _ => {}
    }
    for (path, text) in &files {
        let path = target.join(path);
        fs::create_dir_all(path.parent().unwrap_or(&target))?;
        fs::write(path, text)?;
    }
    Ok(files.values().map(|text| text.lines().count()).sum())
}

fn main() -> ExitCode {
    match rewrite() {
        Ok(lines) => {
            println!("wrote {lines} lines");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
