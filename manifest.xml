<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>568da994-ad2d-4c4e-9c67-8678fb3cd664</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>NEX</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="NEX" />
  <Description DefaultValue="Exact distributions of sums and products of random variables, as worksheet functions." />
  <IconUrl DefaultValue="https://localhost:3000/icons/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/icons/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/reference.html" />
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1" />
      <Set Name="CustomFunctionsRuntime" MinVersion="1.2" />
      <Set Name="ExcelApi" MinVersion="1.9" />
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Page.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url" />
            </Metadata>
            <Namespace resid="Namespace" />
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Welcome.Title" />
            <Description resid="Welcome.Description" />
            <LearnMoreUrl resid="Reference.Url" />
          </GetStarted>
          <FunctionFile resid="Page.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="NEX.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="NEX.OpenPane">
                  <Label resid="Button.Label" />
                  <Supertip>
                    <Title resid="Button.Label" />
                    <Description resid="Button.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url" />
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/icons/icon-16.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/icons/icon-32.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/icons/icon-80.png" />
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html" />
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/functions.js" />
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json" />
        <bt:Url id="Reference.Url" DefaultValue="https://localhost:3000/reference.html" />
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="NEX" />
        <bt:String id="Group.Label" DefaultValue="NEX" />
        <bt:String id="Button.Label" DefaultValue="Distributions" />
        <bt:String id="Welcome.Title" DefaultValue="NEX is ready" />
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="Build, plot or fit a distribution, and put its live formulas on the sheet." />
        <bt:String id="Welcome.Description" DefaultValue="Type =NEX. in a cell, or choose Distributions on the Home tab." />
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
