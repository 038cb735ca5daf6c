assert new File(basedir, 'build.log').text.contains('12 for 3 items, the last at 5; after tax 24')
assert new File(basedir, 'target/generated-sources/xtext/shop/Basket.java').text.contains('Till.total$flat0i(')
assert new File(basedir, 'target/generated-sources/xtext/shop/.Basket.java._trace').isFile()
