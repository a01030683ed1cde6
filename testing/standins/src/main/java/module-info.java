/** Stand-ins for the outside services, and a browser that reaches nothing else. Tests use it from the class path. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.mcpp.standins {
    requires static com.google.auto.service;
    requires java.logging;
    requires jdk.httpserver;
    requires org.jspecify;
    requires org.seleniumhq.selenium.chrome_driver;
}
