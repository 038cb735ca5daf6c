def report = new File(basedir, 'report/target/surefire-reports/report.ReportTest.txt').text
assert report.contains('Tests run: 2, Failures: 0, Errors: 1')
assert report.contains('shapes.Polygon.fromEnd(Polygon.rdsl:20)')
assert report.contains('report.ReportTest.throwsOnPurpose(ReportTest.rdsl:18)')
