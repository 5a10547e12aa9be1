//! The names and addresses of GPRS. Both were written without the text of 3GPP TS 23.003.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr};

use super::after;
use crate::Encode;
use crate::encode::Writer;
use crate::format::parts::{Parts, Text, counted};
use crate::format::view;

fn is_label(label: &[u8]) -> bool {
    (1..=63).contains(&label.len()) && label.iter().all(|&octet| octet.is_ascii_graphic() && octet != b'.')
}

/// Each label, or the index of the length of one that is bad.
fn labels(octets: &[u8]) -> impl Iterator<Item = Result<&str, usize>> + Clone {
    let mut next = 0;
    core::iter::from_fn(move || {
        let start = next;
        next += 1 + usize::from(*octets.get(start)?);
        let label = octets.get(start + 1..next).filter(|label| is_label(label));
        Some(label.and_then(|label| str::from_utf8(label).ok()).ok_or(start))
    })
}

const NAME: Text = Text {
    name: "name",
    form: "labels with dots between them, such as \"ims.example\"",
    coding: "labels, each after its length",
    len: 2..=100,
    first_invalid: |octets| labels(octets).find_map(Result::err),
    show: |octets, f| {
        let mut labels = labels(octets).flatten();
        f.write_str(labels.next().unwrap_or_default())?;
        labels.try_for_each(|label| write!(f, ".{label}"))
    },
    write: |text, writer| {
        let mut labels = text.split('.').map(str::as_bytes);
        labels.try_for_each(|label| is_label(label).then(|| counted(writer, |writer| writer.put(label))))
    },
    samples: &["internet", "ims.example"],
};
const ACCESS_POINT: Parts = Parts::new("access_point_name", &[&NAME]);

view! {
    /// The name of a packet network: labels, each after its length. It displays with dots.
    #[doc(alias = "APN")]
    pub struct AccessPointName: Parts = ACCESS_POINT;
}

impl<'a> AccessPointName<'a> {
    /// The labels.
    pub fn labels(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        labels(self.content).flatten()
    }

    /// A builder for a name such as `"ims.example"`.
    pub fn builder(name: &str) -> impl Encode + Copy {
        ACCESS_POINT.builder(move |writer| NAME.put(name, writer))
    }
}

impl fmt::Display for AccessPointName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (NAME.show)(self.content, f)
    }
}

/// The first octet: a type in bits 8-7, and a length in 6-1.
const IPV4: u8 = 4;
const IPV6: u8 = 1 << 6 | 16;

fn ip_address(octets: &[u8]) -> Option<IpAddr> {
    match *octets.first()? {
        IPV4 => <[u8; 4]>::try_from(after(octets, 1)).ok().map(IpAddr::from),
        IPV6 => <[u8; 16]>::try_from(after(octets, 1)).ok().map(IpAddr::from),
        _ => None,
    }
}

fn write_address(address: IpAddr, writer: &mut Writer<'_>) {
    writer.put_u8(if address.is_ipv4() { IPV4 } else { IPV6 });
    match address {
        IpAddr::V4(address) => writer.put_array(address.octets()),
        IpAddr::V6(address) => writer.put_array(address.octets()),
    }
}

const ADDRESS: Text = Text {
    name: "address",
    form: "an IPv4 or IPv6 address",
    coding: "a type in bits 8-7 (0 IPv4, 1 IPv6), a length in 6-1, then the address",
    len: 5..=17,
    first_invalid: |octets| ip_address(octets).is_none().then_some(0),
    show: |octets, f| ip_address(octets).map_or(Ok(()), |address| write!(f, "{address}")),
    write: |text, writer| text.parse().ok().map(|address| write_address(address, writer)),
    samples: &["192.0.2.1", "2001:db8::1"],
};
const GSN: Parts = Parts::new("gsn_address", &[&ADDRESS]);

view! {
    /// The address of a GPRS support node: a type and a length in one octet, then an IP address.
    #[doc(alias = "GSN-Address")]
    pub struct GsnAddress: Parts = GSN;
}

impl GsnAddress<'_> {
    /// The address.
    pub fn address(&self) -> IpAddr {
        ip_address(self.content).unwrap_or(Ipv4Addr::UNSPECIFIED.into())
    }

    /// A builder for this address.
    pub fn builder(address: IpAddr) -> impl Encode + Copy {
        GSN.builder(move |writer| write_address(address, writer))
    }
}
