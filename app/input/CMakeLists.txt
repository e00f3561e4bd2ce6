fissura_library(fissura_input fissura_support fissura_kernels Iconv::Iconv LibXml2::LibXml2 PkgConfig::MUPARSER)
