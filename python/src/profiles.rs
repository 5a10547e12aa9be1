//! Loads each profile once, since the memory of loaded types is never given back.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use ss7wire::modules::{Loader, Profile, Remark};

type Loaded = Result<Arc<Profile>, Remark>;

/// A load that fails keeps its memory too.
static LOADED: Mutex<Vec<(Loader, Loaded)>> = Mutex::new(Vec::new());

/// The files are read every time and known by their text, so no change to any of them is missed.
pub fn load(modules: &[PathBuf], profile: Option<&Path>, dialect: Option<&str>) -> Loaded {
    let mut loader = Loader::new();
    modules.iter().try_for_each(|path| loader.add(path).map(drop))?;
    profile.map(|path| loader.set_profile(path).map(drop)).transpose()?;
    dialect.map(|name| loader.set_dialect(name));

    let mut all = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, loaded)) = all.iter().find(|(known, _)| *known == loader) {
        return loaded.clone();
    }
    let loaded = loader.load().map(Arc::new);
    all.push((loader, loaded.clone()));
    loaded
}
