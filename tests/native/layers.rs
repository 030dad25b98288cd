//! The direction of dependencies in `src/`, read from the paths that its files spell out.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// From the ground up. `wasm` is the crate's first user, and may use any path.
const LAYERS: [&str; 7] = ["base", "physics", "solver", "formats", "studies", "chart", "wasm"];

type Module = Vec<String>;

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// Each module's code, without comments.
fn modules(folder: &Path, parent: &[String]) -> BTreeMap<Module, String> {
    let mut found = BTreeMap::new();
    for path in entries(folder) {
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let module = [parent, &[name.clone()][..usize::from(name != "mod")]].concat();
        if path.is_dir() {
            found.extend(modules(&path, &module));
        } else if path.extension().is_some_and(|end| end == "rs") && name != "lib" {
            let text = fs::read_to_string(path).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            found.insert(module, code.collect::<Vec<_>>().join("\n"));
        }
    }
    found
}

/// Every `crate::…` and `super::…` in a module, from the crate's root. Braces are opened once.
fn paths_in(module: &Module, code: &str) -> Vec<Module> {
    let is_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
    let starts = code.match_indices("crate::").chain(code.match_indices("super::"));
    let whole = starts.map(|(at, _)| at).filter(|at| !code[..*at].ends_with(is_path));
    let spelt = whole.flat_map(|at| {
        let (stem, rest) = code[at..].split_at(code[at..].find(|c| !is_path(c)).unwrap());
        let leaves = rest.strip_prefix('{').map_or("", |list| &list[..list.find('}').unwrap()]);
        leaves.split(',').map(move |leaf| format!("{stem}{}", leaf.trim()))
    });
    let resolve = |path: String| {
        path.split("::").fold(module.clone(), |mut place, step| {
            match step {
                "crate" => place.clear(),
                "super" => drop(place.pop()),
                _ => place.push(step.to_owned()),
            }
            place
        })
    };
    spelt.map(resolve).filter(|path| !path.is_empty()).collect()
}

#[test]
fn the_source_folder_shows_the_layers_and_nothing_else() {
    let names = entries(&source_folder()).map(|path| path.file_name().unwrap().to_owned());
    let expected = LAYERS.into_iter().chain(["lib.rs"]).map(Into::into);
    assert_eq!(names.collect::<BTreeSet<_>>(), expected.collect());
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let height = |path: &Module| LAYERS.iter().position(|layer| *layer == path[0]);
    for (module, code) in modules(&source_folder(), &[]) {
        for path in paths_in(&module, &code).iter().filter(|_| module[0] != "wasm") {
            // A re-export of `lib.rs` would hide which layer it is from.
            let is_below = height(path).is_some() && height(path) <= height(&module);
            assert!(is_below, "{} uses {}", module.join("::"), path.join("::"));
        }
    }
}

/// Types that a folder's `mod.rs` exports may refer to each other; what files share privately may not.
#[test]
fn no_files_or_folders_of_one_parent_import_each_other_in_a_circle() {
    let all = modules(&source_folder(), &[]);
    let mut uses = BTreeSet::new();
    for (module, code) in &all {
        for path in paths_in(module, code) {
            let shared = module.iter().zip(&path).take_while(|(a, b)| a == b).count();
            if let (Some(from), Some(to)) = (module.get(..=shared), path.get(..=shared))
                && all.contains_key(to)
            {
                uses.insert((from.to_vec(), to.to_vec()));
            }
        }
    }
    // Whatever uses nothing, or is used by nothing, is in no circle.
    let is_chained = |(from, to): &(Module, Module), all: &BTreeSet<(Module, Module)>| {
        all.iter().any(|other| other.0 == *to) && all.iter().any(|other| other.1 == *from)
    };
    assert!(uses.len() > 100, "the imports were not found");
    while let Some(end) = uses.iter().find(|one| !is_chained(one, &uses)).cloned() {
        uses.remove(&end);
    }
    assert_eq!(uses, BTreeSet::new());
}
