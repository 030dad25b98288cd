pub fn zip(members: &[(&str, &[u8])], is_deflated: bool) -> Vec<u8> {
    let long = |number: usize| (number as u32).to_le_bytes();
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, content) in members {
        let packed = match is_deflated {
            true => miniz_oxide::deflate::compress_to_vec(content, 6),
            false => content.to_vec(),
        };
        let shared = [
            &[20, 0, 0, 0, 8 * u8::from(is_deflated), 0, 0, 0, 0, 0][..],
            &crc32fast::hash(content).to_le_bytes(),
            &long(packed.len()),
            &long(content.len()),
            &long(name.len()),
        ]
        .concat();
        let (name, offset) = (name.as_bytes(), long(archive.len()));
        directory.extend([&b"PK\x01\x02\x14\0"[..], &shared, &[0; 10], &offset, name].concat());
        archive.extend([&b"PK\x03\x04"[..], &shared, name, &packed].concat());
    }
    let (count, size, start) = (members.len() as u8, long(directory.len()), long(archive.len()));
    let end = [&b"PK\x05\x06\0\0\0\0"[..], &[count, 0, count, 0], &size, &start, &[0, 0]].concat();
    [archive, directory, end].concat()
}
